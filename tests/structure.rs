//! The rules that `docs/code.md` gives for the source.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::Visit;

/// Each folder may import only from those after it.
const LAYERS: [&str; 15] = [
    "harness", "cli", "terminal", "ui", "export", "practice", "lesson", "options", "scene",
    "judge", "picture", "input", "format", "codec", "words",
];

/// A module's path below the crate's root.
type Module = Vec<String>;

/// Each module's source. Test modules and the two roots are left out.
fn sources() -> BTreeMap<Module, String> {
    fn add(path: &Path, module: Module, sources: &mut BTreeMap<Module, String>) {
        for entry in path.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let name = entry.file_stem().unwrap().to_str().unwrap();
            let inner = module
                .iter()
                .cloned()
                .chain((name != "mod").then(|| name.into()))
                .collect();
            if entry.is_dir() && name != "tests" {
                add(&entry, inner, sources);
            } else if entry.extension() == Some("rs".as_ref())
                && !["tests", "lib", "main"].contains(&name)
            {
                sources.insert(inner, std::fs::read_to_string(entry).unwrap());
            }
        }
    }
    let mut sources = BTreeMap::new();
    add(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        Vec::new(),
        &mut sources,
    );
    sources
}

/// Every path in a file, whether in a `use` or in its code.
#[derive(Default)]
struct Paths {
    found: Vec<Vec<String>>,
    prefix: Vec<String>,
}

impl Visit<'_> for Paths {
    fn visit_use_path(&mut self, path: &syn::UsePath) {
        self.prefix.push(path.ident.to_string());
        self.visit_use_tree(&path.tree);
        self.prefix.pop();
    }

    fn visit_use_name(&mut self, name: &syn::UseName) {
        self.found
            .push([&self.prefix[..], &[name.ident.to_string()]].concat());
    }

    fn visit_use_glob(&mut self, _: &syn::UseGlob) {
        self.found.push(self.prefix.clone());
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.found.push(
                path.segments
                    .iter()
                    .map(|segment| segment.ident.to_string())
                    .collect(),
            );
        }
        syn::visit::visit_path(self, path);
    }

    /// Inline modules are tests or code for one system, and `super` in them is the file itself.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}

/// The files that each file imports from. A re-export counts as an import.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let sources = sources();
    let file_of = |from: &Module, path: Vec<String>| {
        let mut module = from.clone();
        for (index, segment) in path.into_iter().enumerate() {
            match segment.as_str() {
                "crate" => module.clear(),
                "super" => _ = module.pop(),
                "self" => {}
                _ if sources
                    .contains_key(&[&module[..], std::slice::from_ref(&segment)].concat()) =>
                {
                    module.push(segment)
                }
                _ if index == 0 => return None,
                _ => break,
            }
        }
        Some(module).filter(|module| module != from)
    };
    let of_file = |(module, source): (&Module, &String)| {
        let mut paths = Paths::default();
        paths.visit_file(&syn::parse_file(source).unwrap());
        (
            module.clone(),
            paths
                .found
                .into_iter()
                .filter_map(|path| file_of(module, path))
                .collect(),
        )
    };
    sources.iter().map(of_file).collect()
}

#[test]
fn imports_point_down_the_list_of_folders() {
    let layer = |module: &Module| {
        LAYERS
            .iter()
            .position(|&layer| layer == module[0])
            .unwrap_or_else(|| panic!("{module:?} is in no known folder"))
    };
    for (file, others) in imports() {
        for other in others {
            assert!(
                layer(&file) <= layer(&other),
                "{} imports from {}",
                file.join("/"),
                other.join("/")
            );
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = imports();
    assert!(
        left.values().map(BTreeSet::len).sum::<usize>() > left.len(),
        "hardly any imports were found"
    );
    // A file that imports nothing, or that nothing imports, is in no circle.
    let is_free = |file: &Module, left: &BTreeMap<Module, BTreeSet<Module>>| {
        left[file].iter().all(|other| !left.contains_key(other))
            || left.values().all(|others| !others.contains(file))
    };
    while let Some(free) = left.keys().find(|file| is_free(file, &left)).cloned() {
        left.remove(&free);
    }
    assert_eq!(
        left.keys().map(|file| file.join("/")).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn only_the_list_of_formats_names_one() {
    for (file, source) in sources()
        .into_iter()
        .filter(|(file, _)| file[..] != ["format", "list"])
    {
        let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for line in code
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"))
        {
            let is_variant =
                |after: &str| matches!(after.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]);
            assert!(
                !line.split("Format::").skip(1).any(is_variant),
                "{}: {line}",
                file.join("/")
            );
        }
    }
}

#[test]
fn only_the_top_folders_know_of_terminals() {
    for (file, source) in sources()
        .into_iter()
        .filter(|(file, _)| !LAYERS[..4].contains(&file[0].as_str()))
    {
        assert!(
            !["ratatui::", "crossterm::", "clap::"]
                .iter()
                .any(|name| source.contains(name)),
            "{}",
            file.join("/")
        );
    }
}

//! The rules that `docs/code.md` gives for the source.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;

use syn::visit::Visit;

/// Each folder may import only from those after it.
const LAYERS: [&str; 15] = [
    "harness", "cli", "terminal", "ui", "export", "practice", "lesson", "options", "scene",
    "judge", "picture", "input", "format", "codec", "words",
];
/// The folders that run the app on a computer.
const HOSTS: [&str; 3] = ["harness", "cli", "terminal"];

/// A module's path below the crate's root.
type Module = Vec<String>;
type Sources = BTreeMap<Module, String>;
/// The files that each file imports from.
type Imports = BTreeMap<Module, BTreeSet<Module>>;

/// Each module's source. Test modules and the two roots are left out.
fn sources() -> Sources {
    let mut sources = Sources::new();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    add_folder(&root, &Module::new(), &mut sources);
    sources
}

fn add_folder(folder: &Path, module: &Module, sources: &mut Sources) {
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if ["tests", "lib", "main"].contains(&name) {
            continue;
        }
        let mut inner = module.clone();
        if name != "mod" {
            inner.push(name.into());
        }
        if path.is_dir() {
            add_folder(&path, &inner, sources);
        } else if path.extension() == Some("rs".as_ref()) {
            sources.insert(inner, std::fs::read_to_string(&path).unwrap());
        }
    }
}

/// A file's lines without its comments and the tests at its end.
fn code_lines(source: &str) -> Vec<&str> {
    source
        .lines()
        .take_while(|line| !["mod tests {", "#[test]"].contains(line))
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect()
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
        let mut path = self.prefix.clone();
        path.push(name.ident.to_string());
        self.found.push(path);
    }

    fn visit_use_glob(&mut self, _: &syn::UseGlob) {
        self.found.push(self.prefix.clone());
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            let names = path
                .segments
                .iter()
                .map(|segment| segment.ident.to_string());
            self.found.push(names.collect());
        }
        syn::visit::visit_path(self, path);
    }

    /// Inline modules are tests or code for one system, and `super` in them is the file itself.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}

/// The file that a path written in `from` leads to, or `None` if it leaves the crate.
fn file_of(path: &[String], from: &Module, sources: &Sources) -> Option<Module> {
    let mut module = from.clone();
    for (index, segment) in path.iter().enumerate() {
        match segment.as_str() {
            "crate" => module.clear(),
            "super" => _ = module.pop(),
            "self" => {}
            name => {
                module.push(name.into());
                if !sources.contains_key(&module) {
                    module.pop();
                    return (index > 0).then_some(module);
                }
            }
        }
    }
    Some(module)
}

/// Parsing every file is slow, so the tests share the result.
static IMPORTS: LazyLock<Imports> = LazyLock::new(imports);

/// A re-export counts as an import.
fn imports() -> Imports {
    let sources = sources();
    let mut imports = Imports::new();
    for (module, source) in &sources {
        let mut paths = Paths::default();
        paths.visit_file(&syn::parse_file(source).unwrap());
        let files = paths
            .found
            .iter()
            .filter_map(|path| file_of(path, module, &sources));
        imports.insert(
            module.clone(),
            files.filter(|file| file != module).collect(),
        );
    }
    imports
}

fn layer(module: &Module) -> usize {
    let position = LAYERS.iter().position(|&layer| layer == module[0]);
    position.unwrap_or_else(|| panic!("{module:?} is in no known folder"))
}

#[test]
fn imports_point_down_the_list_of_folders() {
    for (file, others) in &*IMPORTS {
        for other in others {
            assert!(
                layer(file) <= layer(other),
                "{} imports from {}",
                file.join("/"),
                other.join("/")
            );
        }
    }
}

/// A file that imports none of the others, or that none of them imports, is in no circle with them.
fn is_free(file: &Module, others: &Imports) -> bool {
    let imports_none = others[file].iter().all(|other| !others.contains_key(other));
    imports_none || others.values().all(|imported| !imported.contains(file))
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = IMPORTS.clone();
    let found: usize = left.values().map(BTreeSet::len).sum();
    assert!(found > left.len(), "hardly any imports were found");
    while let Some(free) = left.keys().find(|file| is_free(file, &left)).cloned() {
        left.remove(&free);
    }
    let in_circles: Vec<_> = left.keys().map(|file| file.join("/")).collect();
    assert_eq!(in_circles, [""; 0]);
}

#[test]
fn only_the_list_of_formats_names_one() {
    for (file, source) in sources() {
        if file == ["format", "list"] {
            continue;
        }
        for line in code_lines(&source) {
            for after in line.split("Format::").skip(1) {
                let is_variant = matches!(after.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]);
                assert!(!is_variant, "{}: {line}", file.join("/"));
            }
        }
    }
}

#[test]
fn only_the_top_folders_know_of_terminals() {
    for (file, source) in sources() {
        let unknown: &[&str] = match file[0].as_str() {
            folder if HOSTS.contains(&folder) => &[],
            "ui" => &["crossterm::", "clap::"],
            _ => &["ratatui::", "crossterm::", "clap::"],
        };
        for name in unknown {
            assert!(!source.contains(name), "{}: {name}", file.join("/"));
        }
    }
}

#[test]
fn only_the_hosts_reach_files_and_the_clock() {
    for (file, source) in sources() {
        if HOSTS.contains(&file[0].as_str()) {
            continue;
        }
        for line in code_lines(&source) {
            for name in ["std::fs", "std::env", "Instant", "SystemTime"] {
                assert!(!line.contains(name), "{}: {line}", file.join("/"));
            }
        }
    }
}

#[test]
fn only_the_command_line_and_the_options_spell_a_flag() {
    for (file, source) in sources() {
        if ["cli", "options"].contains(&file[0].as_str()) {
            continue;
        }
        for line in code_lines(&source) {
            let mut afters = line.split("--").skip(1);
            let has_flag = afters.any(|after| after.starts_with(|c: char| c.is_ascii_lowercase()));
            assert!(!has_flag, "{}: {line}", file.join("/"));
        }
    }
}

/// The type that this line declares, if it is outside any block.
fn type_name(line: &str) -> Option<&str> {
    let declaration = if line.starts_with("pub") {
        line.split_once(' ')?.1
    } else {
        line
    };
    let (keyword, rest) = declaration.split_once(' ')?;
    if !["struct", "enum", "trait", "type"].contains(&keyword) {
        return None;
    }
    rest.split(|c: char| !c.is_alphanumeric()).next()
}

#[test]
fn each_type_has_a_name_of_its_own() {
    let mut files_by_name: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (file, source) in sources() {
        for name in source.lines().filter_map(type_name) {
            files_by_name
                .entry(name.into())
                .or_default()
                .push(file.join("/"));
        }
    }
    // `codec::Error` and `format::Error` are public, so both keep their name.
    assert_eq!(
        files_by_name.remove("Error").map(|files| files.len()),
        Some(2)
    );
    files_by_name.retain(|_, files| files.len() > 1);
    assert_eq!(files_by_name, BTreeMap::new());
}

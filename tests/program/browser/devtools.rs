//! Headless Chromium, driven through its DevTools pipe.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

use crate::{Folder, eventually};

/// The pipe is descriptors 3 and 4. Chromium's own sandbox does not work for root.
const START: &str = "exec chromium --headless --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync --user-data-dir=profile \
    $([ \"$(id -u)\" = 0 ] && echo --no-sandbox) --remote-debugging-pipe 3<&0 4>&1 </dev/null >/dev/null 2>&1";

pub struct Browser {
    child: Child,
    commands: ChildStdin,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    pub folder: Folder,
}

impl Browser {
    pub fn start(folder: Folder) -> Browser {
        let mut command = Command::new("sh");
        command
            .args(["-c", START])
            .current_dir(&folder.0)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let (commands, replies) = (
            child.stdin.take().unwrap(),
            BufReader::new(child.stdout.take().unwrap()),
        );
        let mut browser = Browser {
            child,
            commands,
            replies,
            session: None,
            folder,
        };
        let tab = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let attached = browser.call(
            "Target.attachToTarget",
            json!({"targetId": tab["targetId"], "flatten": true}),
        );
        browser.session = Some(attached["sessionId"].clone());
        browser
    }

    #[track_caller]
    pub fn call(&mut self, method: &str, params: Value) -> Value {
        let mut message = json!({"id": 1, "method": method, "params": params});
        self.session
            .iter()
            .for_each(|session| message["sessionId"] = session.clone());
        write!(self.commands, "{message}\0").unwrap();
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(
                bytes.pop(),
                Some(0),
                "Chromium has stopped: is it installed?"
            );
            let reply: Value = serde_json::from_slice(&bytes).unwrap();
            if reply["id"] == 1 {
                assert!(
                    reply["error"].is_null() && reply["result"]["exceptionDetails"].is_null(),
                    "{method}: {reply}"
                );
                return reply["result"].clone();
            }
        }
    }

    #[track_caller]
    pub fn value(&mut self, script: &str) -> Value {
        self.call(
            "Runtime.evaluate",
            json!({"expression": script, "returnByValue": true}),
        )["result"]["value"]
            .clone()
    }

    pub fn text_of(&mut self, selector: &str) -> String {
        self.value(&format!("document.querySelector('{selector}').textContent"))
            .as_str()
            .unwrap()
            .into()
    }

    pub fn open(&mut self, name: &str, [width, height]: [u32; 2]) {
        let is_phone = width < height;
        let screen =
            json!({"width": width, "height": height, "deviceScaleFactor": 1, "mobile": is_phone});
        self.call("Emulation.setDeviceMetricsOverride", screen);
        self.call(
            "Emulation.setTouchEmulationEnabled",
            json!({"enabled": is_phone}),
        );
        // Going to the address that is open would be a reload, which keeps the page's step.
        self.load("Page.navigate", json!({"url": "about:blank"}));
        self.load(
            "Page.navigate",
            json!({"url": format!("file://{}", self.folder.path(name).display())}),
        );
    }

    pub fn reload(&mut self) {
        self.load("Page.reload", json!({}));
    }

    fn load(&mut self, method: &str, params: Value) {
        self.value("window.isOld = true");
        self.call(method, params);
        assert!(eventually(|| self
            .value("!window.isOld && document.readyState === 'complete'")
            == true));
    }

    pub fn press(&mut self, key: &str, times: usize) {
        for _ in 0..times {
            self.call(
                "Input.dispatchKeyEvent",
                json!({"type": "keyDown", "key": key}),
            );
        }
    }

    pub fn click(&mut self, selector: &str) {
        let middle = "box => [box.x + box.width / 2, box.y + box.height / 2]";
        let at = self.value(&format!(
            "({middle})(document.querySelector('{selector}').getBoundingClientRect())"
        ));
        for kind in ["mousePressed", "mouseReleased"] {
            let event =
                json!({"type": kind, "x": at[0], "y": at[1], "button": "left", "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    pub fn swipe(&mut self, from: [i32; 2], to: [i32; 2]) {
        let point = |[x, y]: [i32; 2]| json!([{"x": x, "y": y}]);
        for (kind, points) in [
            ("touchStart", point(from)),
            ("touchMove", point(to)),
            ("touchEnd", json!([])),
        ] {
            self.call(
                "Input.dispatchTouchEvent",
                json!({"type": kind, "touchPoints": points}),
            );
        }
    }

    /// Prints on paper of this size in inches, and returns the text of each page.
    pub fn print(&mut self, [width, height]: [f64; 2]) -> Vec<String> {
        let pdf = self.call(
            "Page.printToPDF",
            json!({"paperWidth": width, "paperHeight": height}),
        );
        std::fs::write(self.folder.path("printed"), pdf["data"].as_str().unwrap()).unwrap();
        self.folder
            .ok("base64 -d < printed | pdftotext - -")
            .out
            .split_terminator('\u{c}')
            .map(String::from)
            .collect()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        _ = write!(
            self.commands,
            "{}\0",
            json!({"id": 2, "method": "Browser.close"})
        );
        _ = self.child.wait();
    }
}

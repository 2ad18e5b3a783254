//! Headless Chromium, driven through its DevTools pipe.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

use crate::other_tools::PAGE_END;
use crate::{Folder, eventually};

/// The pipe is descriptors 3 and 4. Chromium's own sandbox does not work for root.
const START: &str = "exec chromium --headless --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync \
    --user-data-dir=profile $([ \"$(id -u)\" = 0 ] && echo --no-sandbox) \
    --remote-debugging-pipe 3<&0 4>&1 </dev/null >/dev/null 2>&1";
/// Each call waits for its reply before the next is made, so one id serves for all.
const CALL_ID: u32 = 1;

pub struct Browser {
    child: Child,
    commands: ChildStdin,
    replies: BufReader<ChildStdout>,
    /// The id of our connection to the tab, once it is open.
    session: Option<Value>,
    pub folder: Folder,
}

impl Browser {
    pub fn start(folder: Folder) -> Browser {
        let mut command = Command::new("sh");
        command
            .args(["-c", START])
            .current_dir(folder.root())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let commands = child.stdin.take().unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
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

    /// Calls a method of the DevTools protocol, and returns its result.
    #[track_caller]
    pub fn call(&mut self, method: &str, params: Value) -> Value {
        let mut message = json!({"id": CALL_ID, "method": method, "params": params});
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        write!(self.commands, "{message}\0").unwrap();
        loop {
            let reply = self.next_message();
            // Events come down the same pipe, with no id.
            if reply["id"] == CALL_ID {
                assert!(reply["error"].is_null(), "{method}: {reply}");
                let result = &reply["result"];
                assert!(result["exceptionDetails"].is_null(), "{method}: {reply}");
                return result.clone();
            }
        }
    }

    /// Each message is JSON, ended by a zero byte.
    #[track_caller]
    fn next_message(&mut self) -> Value {
        let mut bytes = Vec::new();
        self.replies.read_until(0, &mut bytes).unwrap();
        assert_eq!(
            bytes.pop(),
            Some(0),
            "Chromium has stopped: is it installed?"
        );
        serde_json::from_slice(&bytes).unwrap()
    }

    /// The value of a JavaScript expression in the page.
    #[track_caller]
    pub fn value(&mut self, script: &str) -> Value {
        let params = json!({"expression": script, "returnByValue": true});
        let evaluated = self.call("Runtime.evaluate", params);
        evaluated["result"]["value"].clone()
    }

    pub fn text_of(&mut self, selector: &str) -> String {
        let text = self.value(&format!("document.querySelector('{selector}').textContent"));
        text.as_str().unwrap().into()
    }

    /// Opens a file of the folder, on a screen of this size in pixels.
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

    /// Calls a method that loads a page, and waits until the new page is ready.
    fn load(&mut self, method: &str, params: Value) {
        self.value("window.isOld = true");
        self.call(method, params);
        let is_ready = "!window.isOld && document.readyState === 'complete'";
        assert!(eventually(|| self.value(is_ready) == true));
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
        self.touch("touchStart", json!([{"x": from[0], "y": from[1]}]));
        self.touch("touchMove", json!([{"x": to[0], "y": to[1]}]));
        self.touch("touchEnd", json!([]));
    }

    fn touch(&mut self, kind: &str, points: Value) {
        let event = json!({"type": kind, "touchPoints": points});
        self.call("Input.dispatchTouchEvent", event);
    }

    /// Prints on paper of this size in inches, and returns the text of each page.
    pub fn print(&mut self, [width, height]: [f64; 2]) -> Vec<String> {
        let pdf = self.call(
            "Page.printToPDF",
            json!({"paperWidth": width, "paperHeight": height}),
        );
        std::fs::write(self.folder.path("printed"), pdf["data"].as_str().unwrap()).unwrap();
        let text = self.folder.ok("base64 -d < printed | pdftotext - -").out;
        text.split_terminator(PAGE_END).map(String::from).collect()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium may have stopped already, so failures are ignored.
        let close = json!({"id": 2, "method": "Browser.close"});
        _ = write!(self.commands, "{close}\0");
        _ = self.child.wait();
    }
}

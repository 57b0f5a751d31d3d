//! The page under key presses that come from the browser itself, as a keyboard's do.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::common::{finish, solvcert};

/// Chromium with one page open, driven through its debugging pipe.
struct Browser {
    child: Child,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    sent: u64,
    _folder: TempDir,
}

impl Browser {
    fn showing(term: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("page.html");
        fs::write(&path, solvcert(["show", "--as", "html", "--every-step", "--term", term]).stdout)
            .unwrap();
        let is_root = finish(Command::new("id").arg("-u"), b"").stdout.trim() == "0";
        let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
                     --disable-background-networking --disable-component-update --remote-debugging-pipe";
        let mut shell = Command::new("sh");
        shell.args(["-c", r#"exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#, "sh"]);
        shell.args(flags.split_whitespace()).args(is_root.then_some("--no-sandbox"));
        shell.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
        let mut child = shell.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        let mut browser = Self { child, replies, session: None, sent: 0, _folder: folder };
        let target = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attach = json!({ "targetId": target["targetId"], "flatten": true });
        browser.session = Some(browser.call("Target.attachToTarget", attach)["sessionId"].take());
        browser.call("Page.navigate", json!({ "url": format!("file://{}", path.display()) }));
        let is_ready = "document.readyState == 'complete' && location.protocol == 'file:'";
        assert!((0..100_000).any(|_| browser.value(is_ready) == true));
        browser
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.sent += 1;
        let mut message = json!({ "id": self.sent, "method": method, "params": params });
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        self.child.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes()).unwrap();
        loop {
            let mut reply = Vec::new();
            self.replies.read_until(0, &mut reply).unwrap();
            reply.pop().expect("the browser has gone");
            let mut reply: Value = serde_json::from_slice(&reply).unwrap();
            if reply["id"] == self.sent {
                return reply["result"].take();
            }
        }
    }

    fn value(&mut self, expression: &str) -> Value {
        self.call("Runtime.evaluate", json!({ "expression": expression }))["result"]["value"].take()
    }

    fn press(&mut self, key: &str) {
        let (code, text) = match key {
            "Tab" => (9, ""),
            "Enter" => (13, "\r"),
            " " => (32, " "),
            "End" => (35, ""),
            "Home" => (36, ""),
            "ArrowLeft" => (37, ""),
            "ArrowRight" => (39, ""),
            _ => (40, ""),
        };
        for kind in ["keyDown", "keyUp"] {
            let event =
                json!({ "type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text });
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    /// Presses Tab until the focus is on such an element.
    fn tab_to(&mut self, selector: &str) {
        let is_there = format!("document.activeElement.matches('{selector}')");
        let reached = (0..200).any(|_| {
            self.press("Tab");
            self.value(&is_there) == true
        });
        assert!(reached, "Tab never reaches {selector}");
    }

    /// The texts of the elements that can be seen, joined by commas.
    fn seen(&mut self, selector: &str) -> Value {
        self.value(&format!(
            "[...document.querySelectorAll('{selector}')].filter(it => it.checkVisibility()).map(it => it.textContent).join()"
        ))
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium ends when its pipe is closed.
        drop(self.child.stdin.take());
        _ = self.child.wait();
    }
}

#[test]
#[ignore = "needs chromium"]
fn a_solution_can_be_read_with_the_keyboard_alone() {
    let mut page = Browser::showing(r"\x.x x");
    page.tab_to("#typing summary");
    for (key, rules) in [
        ("Enter", "abs"),
        (" ", "abs,app,ax,many"),
        ("ArrowDown", "abs,app,ax,many"),
        ("ArrowLeft", "abs,app"),
        ("ArrowRight", "abs,app,ax,many"),
    ] {
        page.press(key);
        assert_eq!(page.seen("#typing .rule"), rules, "{key}");
    }
    page.tab_to(r#"#trace [title="Next step"]"#);
    for (key, step) in [("Enter", "step 2"), (" ", "step 3"), ("End", "result"), ("Home", "step 1")]
    {
        page.press(key);
        assert_eq!(page.seen("#trace output"), step, "{key}");
    }
    // The slider has arrow keys of its own, which must not move it a second time.
    page.tab_to("#trace input");
    page.press("ArrowRight");
    assert_eq!(page.seen("#trace output"), "step 2");
}

#[test]
#[ignore = "needs chromium"]
fn a_goal_is_reached_from_the_graph() {
    let mut page = Browser::showing("Y K");
    page.tab_to(r##"svg a[href="#goal-1"]"##);
    page.press("Enter");
    assert!((0..1_000).any(|_| page.value("location.hash") == "#goal-1"));
    assert_eq!(page.seen("#goal-1 .rule"), "dB,subs,dB,subs,enter,result");
}

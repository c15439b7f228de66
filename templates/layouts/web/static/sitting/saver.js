// Gets every change to the server: one request at a time, tried until it is acknowledged or refused.
// Until then a change is also kept in the browser, so that it outlives a reload or a closed tab.
"use strict";

class Saver {
  static HEARTBEAT = 15000; // brings news of extra time, or of the test being closed
  static RETRY = 1500;
  static PATIENCE = 8000;

  pending = new Map(); // by question number
  edits = 0;
  failing = false;

  // `listener` has changed(), beforeSending() and stopped(error).
  constructor(address, listener) {
    Object.assign(this, { address, listener });
  }

  // Seconds left, by the server's clock. The wall clock covers sleep, which pauses the other.
  get left() {
    const passed = Math.max(performance.now() - this.heard.steady, Date.now() - this.heard.wall);
    return this.heard.left - passed / 1000;
  }

  // Takes the attempt over from any other tab. Gives the answers so far, by question number.
  async open() {
    let reply;
    while (!(reply = await this.post("open"))) {
      if (this.stopped) return null;
      await new Promise((resume) => setTimeout(resume, Saver.RETRY));
    }
    if (reply.over) return null;
    this.screen = reply.screen;
    const answers = new Map(reply.answers.map((each) => [each.number, each]));
    const kept = this.kept();
    for (const change of kept.flatMap(([, changes]) => changes)) {
      const known = answers.get(change.number);
      if (!known || (change.screen - known.screen || change.edit - known.edit) > 0) {
        answers.set(change.number, change);
        this.put(change);
      }
    }
    for (const [key] of kept) localStorage.removeItem(key);
    this.sendIn(0);
    return answers;
  }

  // What earlier pages of this attempt left unsaved.
  kept() {
    try {
      const own = Object.entries(localStorage).filter(([key]) => key.startsWith(`${this.address} `));
      return own.map(([key, text]) => [key, JSON.parse(text)]);
    } catch {
      return [];
    }
  }

  keep() {
    const key = `${this.address} ${this.screen}`;
    try {
      if (this.pending.size) localStorage.setItem(key, JSON.stringify([...this.pending.values()]));
      else localStorage.removeItem(key);
    } catch {
      // Storage is off or full. The change is still held here, and still sent.
    }
  }

  // A quiet change holds nothing that the candidate did, only the time spent.
  put({ number, texts, marked, seconds }, quiet = false) {
    quiet &&= this.pending.get(number)?.quiet ?? true;
    this.pending.set(number, { number, texts, marked, seconds, quiet, screen: this.screen, edit: ++this.edits });
    this.keep();
    if (!quiet && !this.failing) this.sendIn(this.left < 10 ? 0 : 300);
    this.listener.changed();
  }

  get unsaved() {
    return [...this.pending.values()].some((each) => !each.quiet);
  }

  submit() {
    this.submitting = true;
    this.sendIn(0);
  }

  // Never puts off a sending that is due sooner, so steady typing is still saved.
  sendIn(wait) {
    const due = performance.now() + wait;
    if (this.stopped || this.sending || due >= this.due) return;
    clearTimeout(this.timer);
    this.due = due;
    this.timer = setTimeout(() => this.send(), wait);
  }

  async send() {
    this.sending = true;
    this.listener.beforeSending();
    const changes = [...this.pending.values()];
    const reply = await this.post("save", { screen: this.screen, changes, submit: this.submitting });
    Object.assign(this, { sending: false, due: Infinity });
    if (!reply) return this.sendIn(Saver.RETRY * (0.5 + Math.random()));
    for (const each of changes) if (this.pending.get(each.number) === each) this.pending.delete(each.number);
    this.keep();
    this.listener.changed();
    if (reply.over) return;
    const usual = Math.min(Saver.HEARTBEAT, Math.max(1000, 1000 * this.left));
    this.sendIn(this.unsaved || this.submitting ? 100 : usual);
  }

  async post(action, body) {
    try {
      const asked = { steady: performance.now(), wall: Date.now() };
      const signal = AbortSignal.timeout(Saver.PATIENCE);
      const reply = await steelprep.post(`${this.address}/${action}`, body, { signal });
      this.heard = { ...asked, left: reply.left };
      this.failing = false;
      if (reply.over) setTimeout(() => this.stop({ status: 410 }));
      return reply;
    } catch (error) {
      this.failing = true;
      this.refused = error.status === 503; // the network is not to blame
      if ([403, 404, 409, 410].includes(error.status)) this.stop(error);
      else this.listener.changed();
      return null;
    }
  }

  stop(error) {
    this.stopped = true;
    clearTimeout(this.timer);
    this.listener.stopped(error);
    if (error.status === 410) {
      this.pending.clear();
      this.keep();
    }
  }
}

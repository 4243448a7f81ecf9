// Has a worker unpack the two wasm modules that the page carries, and starts them.

/**
 * @param {string} id
 * @returns {string}
 */
function textOf(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/** The smallest WebAssembly module: its magic number and its version. */
const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];
/** A browser may block a worker without a word. */
const WORKER_PATIENCE_MS = 10_000;

/** @returns {string[]} The language that the user chose, if any, and then the browser's. */
function wantedLanguages() {
  try {
    return [localStorage.getItem("highwater.language") ?? "", ...navigator.languages];
  } catch {
    // Where storage is forbidden, no choice was remembered.
    return [...navigator.languages];
  }
}

/**
 * Shows some of the messages named `loader-…` in place of the page.
 * @param {...string} ids
 */
function say(...ids) {
  /** @type {Record<string, Record<string, string>>} */
  const all = JSON.parse(textOf("loader-words"));
  const language = wantedLanguages().map((tag) => tag.split("-")[0]).find((code) => code in all) ?? "en";
  const paragraphs = ids.map((id) => {
    const paragraph = Object.assign(document.createElement("p"), { className: "plain", lang: language });
    paragraph.setAttribute("role", "status");
    paragraph.textContent = all[language][id];
    return paragraph;
  });
  // This also clears the old interface out of a copy kept by the browser's "Save page as".
  document.getElementById("app")?.replaceChildren(...paragraphs);
}

function allowsWasm() {
  try {
    return Boolean(new WebAssembly.Module(new Uint8Array(EMPTY_MODULE)));
  } catch {
    return false;
  }
}

/** @type {Uint8Array | undefined} The engine's module, once a worker has unpacked it. */
let engine;

/**
 * Has a new worker unpack its engine.
 * @param {Worker} worker
 * @returns {Promise<Uint8Array | undefined>} The page's module, unless the file is damaged.
 */
function unpackIn(worker) {
  const [unpacker, pageLength, engineLength, length, text = ""] = textOf("modules").trim().split(" ");
  if (text.length !== Number(length)) return Promise.resolve(undefined);
  /** @type {Packed} */
  const packed = { unpacker, lengths: [Number(pageLength), Number(engineLength)], digits: new TextEncoder().encode(text) };
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(packed, [port2, packed.digits.buffer]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data: page }) => {
      port1.onmessage = ({ data }) => (engine = data);
      resolve(page);
    };
  });
}

/**
 * Starts the first worker while the rest of the file is still being read.
 * @param {string} source
 * @returns {Promise<{ worker: Worker, page: Uint8Array | undefined } | undefined>} Nothing if it is forbidden.
 */
function firstWorker(source) {
  return new Promise((resolve) => {
    const worker = new Worker(source);
    worker.onerror = () => resolve(undefined);
    addEventListener("DOMContentLoaded", async () => resolve({ worker, page: await unpackIn(worker) }));
  }).catch(() => undefined);
}

/**
 * Posts a request with its files as bytes, since in WebKit the worker of a page opened from disk cannot read a Blob.
 * @param {Worker} worker
 * @param {[number, unknown, [string, Blob | ArrayBuffer | undefined][], string]} message
 */
async function postWithBytes(worker, message) {
  const read = [];
  for (const file of message[2]) {
    if (!(file[1] instanceof Blob)) continue;
    // A file that has gone from the disk is left out, and the engine asks for it again.
    file[1] = await file[1].arrayBuffer().catch(() => undefined);
    if (file[1]) read.push(file[1]);
  }
  worker.postMessage(message, read);
}

async function start() {
  // Every browser that has this also has the rest of what the page uses.
  if (typeof DecompressionStream !== "function") return say("old-browser");
  if (!allowsWasm()) return say("no-wasm", "for-host");
  say("starting");

  // A worker that is only slow still starts the page when it answers.
  const source = URL.createObjectURL(new Blob([textOf("engine-script")], { type: "text/javascript" }));
  let patience = 0;
  const wait = () => (patience = window.setTimeout(say, WORKER_PATIENCE_MS, "no-worker", "for-host"));
  addEventListener("DOMContentLoaded", wait);
  const first = await firstWorker(source).finally(() => clearTimeout(patience));
  if (!first) return say("no-worker", "for-host");
  if (!first.page) return say("failed");

  const spawn = () => {
    const worker = new Worker(source);
    if (engine) worker.postMessage(engine);
    else unpackIn(worker);
    return worker;
  };
  // The first worker goes on to its engine while the page starts. If it fails before the page listens, it is not handed over.
  const spare = [first.worker];
  first.worker.onerror = () => spare.pop();
  window.spawnEngine = () => spare.pop() ?? spawn();
  window.postToEngine = (worker, message) => {
    postWithBytes(worker, message).catch(() => worker.dispatchEvent(new Event("error")));
  };
  await wasm_bindgen({ module_or_path: first.page });
}

start().catch(() => say("failed"));

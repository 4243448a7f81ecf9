// Unpacks the two wasm modules that the page carries, and starts them.

/* global unpacker */

/**
 * @param {string} id
 * @returns {string}
 */
function textOf(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/**
 * @param {string} text In base 85, as scripts/pack.mjs writes it.
 * @returns {Uint8Array<ArrayBuffer>}
 */
function bytesOf(text) {
  const digits = new TextEncoder().encode(text);
  const worth = Uint8Array.from({ length: 128 }, (_, code) => (code === 126 ? 20 : code - 40));
  const words = new DataView(new ArrayBuffer((digits.length / 5) * 4));
  for (let from = 0, to = 0; from < digits.length; from += 5, to += 4) {
    const four = ((worth[digits[from]] * 85 + worth[digits[from + 1]]) * 85 + worth[digits[from + 2]]) * 85 + worth[digits[from + 3]];
    words.setInt32(to, (Math.imul(four, 85) + worth[digits[from + 4]]) | 0);
  }
  return new Uint8Array(words.buffer);
}

/** @returns {Promise<ArrayBuffer[]>} The page's module and the engine's. */
async function unpack() {
  const parts = textOf("modules").trim().split(" ");
  const [pageLength, engineLength, unpackerLength] = parts.slice(0, 3).map(Number);
  const packed = bytesOf(parts[3]);
  const unzipped = new Response(packed.subarray(0, unpackerLength)).body?.pipeThrough(new DecompressionStream("gzip"));
  await unpacker({ module_or_path: await new Response(unzipped).arrayBuffer() });

  const both = unpacker.unpack(packed.subarray(unpackerLength), pageLength + engineLength)?.buffer;
  if (!both) throw new Error("The file is damaged.");
  return [both.slice(0, pageLength), both.slice(pageLength)];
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

/**
 * Starts the first worker, and has it compile a module that does nothing.
 * @param {string} source
 * @returns {Promise<Worker | undefined>} Nothing if either is forbidden.
 */
function firstWorker(source) {
  return new Promise((resolve) => {
    const worker = new Worker(source);
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
    worker.postMessage(new Uint8Array(EMPTY_MODULE));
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
  const patience = setTimeout(say, WORKER_PATIENCE_MS, "no-worker", "for-host");
  const source = URL.createObjectURL(new Blob([textOf("engine-script")], { type: "text/javascript" }));
  const [first, [page, engine]] = await Promise.all([firstWorker(source), unpack()]).finally(() => clearTimeout(patience));
  if (!first) return say("no-worker", "for-host");

  /** @type {(worker: Worker) => Worker} */
  const withEngine = (worker) => (worker.postMessage(engine), worker);
  // The first worker compiles while the page does. If it fails before the page listens, it is not handed over.
  const spare = [withEngine(first)];
  first.onerror = () => spare.pop();
  window.spawnEngine = () => spare.pop() ?? withEngine(new Worker(source));
  window.postToEngine = (worker, message) => {
    postWithBytes(worker, message).catch(() => worker.dispatchEvent(new Event("error")));
  };
  await wasm_bindgen({ module_or_path: page });
}

start().catch(() => say("failed"));

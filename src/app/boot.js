// Unpacks the two wasm modules that the page carries, and starts them.

/* global unpackLzma */


/**
 * @param {string} id
 * @returns {string}
 */
function textOf(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/**
 * The page's module and the engine's, as scripts/pack.mjs writes them: their lengths, then both in LZMA and base 85.
 * @returns {ArrayBuffer[]}
 */
function unpack() {
  const [pageLength, engineLength, text] = textOf("modules").trim().split(" ");
  const words = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let word = 0, value = 0; word < text.length / 5; word += 1, value = 0) {
    for (let digit = 0; digit < 5; digit += 1) {
      const code = text.charCodeAt(5 * word + digit);
      value = 85 * value + (code === 126 ? 20 : code - 40);
    }
    words.setUint32(4 * word, value);
  }
  const both = unpackLzma(new Uint8Array(words.buffer), Number(pageLength) + Number(engineLength)).buffer;
  return [both.slice(0, Number(pageLength)), both.slice(Number(pageLength))];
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

/** @type {(source: string) => string} */
const scriptAddress = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

function allowsWasm() {
  try {
    return Boolean(new WebAssembly.Module(new Uint8Array(EMPTY_MODULE)));
  } catch {
    return false;
  }
}

/**
 * Starts a worker that does nothing but compile a module and answer.
 * @returns {Promise<boolean>}
 */
function allowsWorker() {
  return new Promise((resolve) => {
    const probe = new Worker(scriptAddress(`new WebAssembly.Module(new Uint8Array([${EMPTY_MODULE}])); postMessage(0); close();`));
    probe.onmessage = () => resolve(true);
    probe.onerror = () => resolve(false);
  }).catch(() => false);
}

/**
 * Posts a request with its files as bytes, since in WebKit the worker of a page opened from disk cannot read a Blob.
 * @param {Worker} worker
 * @param {[number, unknown, [string, Blob | ArrayBuffer | undefined][], string]} message
 */
async function postWithBytes(worker, message) {
  const files = message[2];
  for (const file of files) {
    // A file that has gone from the disk is left out, and the engine asks for it again.
    if (file[1] instanceof Blob) file[1] = await file[1].arrayBuffer().catch(() => undefined);
  }
  worker.postMessage(message, files.map(([, bytes]) => bytes).filter((bytes) => bytes instanceof ArrayBuffer));
}

async function start() {
  // Every browser that has this also has the rest of what the page uses.
  if (typeof DecompressionStream !== "function") return say("old-browser");
  if (!allowsWasm()) return say("no-wasm", "for-host");
  say("starting");

  // A worker that is only slow still starts the page when it answers.
  const patience = setTimeout(say, WORKER_PATIENCE_MS, "no-worker", "for-host");
  if (!(await allowsWorker().finally(() => clearTimeout(patience)))) return say("no-worker", "for-host");

  const [page, engine] = unpack();
  const source = scriptAddress(textOf("engine-script"));
  const spawn = () => {
    const worker = new Worker(source);
    worker.postMessage(engine);
    return worker;
  };
  // The first worker compiles while the page does. If it fails before the page listens, it is not handed over.
  const spare = [spawn()];
  spare[0].onerror = () => spare.pop();
  window.spawnEngine = () => spare.pop() ?? spawn();
  window.postToEngine = (worker, message) => {
    postWithBytes(worker, message).catch(() => worker.dispatchEvent(new Event("error")));
  };
  await wasm_bindgen({ module_or_path: page });
}

start().catch(() => say("failed"));

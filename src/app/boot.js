// Unpacks the two wasm modules that the page carries, and starts them.

/**
 * @param {string} id
 * @returns {string}
 */
function textOf(id) {
  return document.getElementById(id)?.textContent ?? "";
}

/**
 * @param {string} id An element that holds gzipped bytes in base 85, as scripts/pack.mjs writes them.
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(id) {
  const [length, text] = textOf(id).trim().split(" ");
  const words = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let word = 0, value = 0; word < text.length / 5; word += 1, value = 0) {
    for (let digit = 0; digit < 5; digit += 1) {
      const code = text.charCodeAt(5 * word + digit);
      value = 85 * value + (code === 126 ? 20 : code - 40);
    }
    words.setUint32(4 * word, value);
  }
  const bytes = new Uint8Array(words.buffer, 0, Number(length));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * The messages that are needed before the program starts, in the language that it will choose.
 * @returns {Record<string, string>}
 */
function messages() {
  const all = JSON.parse(textOf("boot-messages"));
  const wanted = [...navigator.languages];
  try {
    wanted.unshift(localStorage.getItem("highwater.language") ?? "");
  } catch {
    // Where storage is forbidden, no choice was remembered.
  }
  return { ...all.en, ...wanted.map((tag) => all[tag.split("-")[0]]).find(Boolean) };
}

/** @param {string} id */
function say(id) {
  const paragraph = document.createElement("p");
  paragraph.className = "plain";
  paragraph.setAttribute("role", "status");
  paragraph.textContent = messages()[id];
  // This also clears the old interface out of a copy kept by the browser's "Save page as".
  document.getElementById("app")?.replaceChildren(paragraph);
}

async function start() {
  if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") {
    say("needs-webassembly");
    return;
  }
  say("starting");
  const [engine, page] = await Promise.all([unpack("engine-wasm"), unpack("page-wasm")]);
  const source = URL.createObjectURL(new Blob([textOf("engine-script")], { type: "text/javascript" }));
  const spawn = () => {
    const worker = new Worker(source);
    worker.postMessage(engine);
    return worker;
  };
  // The first worker compiles while the page does.
  const spare = [spawn()];
  window.spawnEngine = () => spare.pop() ?? spawn();
  await wasm_bindgen({ module_or_path: page });
}

start().catch(() => {
  say("failed");
});

// Starts the engine from the bytes in the first message, and hands it each later one in turn.

/** @type {Promise<unknown> | undefined} */
let started;

self.onmessage = (/** @type {MessageEvent} */ { data }) => {
  // The page tries its first worker on an empty module, to learn whether the host allows them.
  if (data instanceof Uint8Array) return self.postMessage(Boolean(new WebAssembly.Module(Uint8Array.from(data))));
  if (!started) {
    started = wasm_bindgen({ module_or_path: data });
    return;
  }
  const [id, request, files, language] = data;
  // After a panic or a failed allocation the instance is unusable. A message with no reply tells the page to replace it.
  started.then(() => wasm_bindgen.answer(id, request, files, language)).catch(() => self.postMessage([id]));
};

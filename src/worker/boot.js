// Starts the engine from the first message, and hands it each later one in turn.

/* global unpacking */

/** @type {Promise<unknown> | undefined} */
let started;

/**
 * Gives `port` the page's module as soon as it is unpacked, and then the engine's, for later workers.
 * @param {Packed} packed
 * @param {MessagePort} port
 * @returns {Promise<Uint8Array>} The engine's module.
 */
async function unpack({ unpacker, lengths, digits }, port) {
  const zipped = Uint8Array.from(atob(unpacker), (letter) => letter.charCodeAt(0));
  const unzipped = new Response(zipped).body?.pipeThrough(new DecompressionStream("gzip"));
  await unpacking({ module_or_path: await new Response(unzipped).arrayBuffer() });

  const stream = new unpacking.Unpacker(digits);
  const page = stream.take(lengths[0]);
  port.postMessage(page, page ? [page.buffer] : []);
  const engine = stream.take(lengths[1]);
  if (!engine) throw new Error("The file is damaged.");
  return engine;
}

self.onmessage = (/** @type {MessageEvent} */ { data, ports: [port] }) => {
  if (!started) {
    const engine = port ? unpack(data, port) : Promise.resolve(data);
    started = engine.then((bytes) => wasm_bindgen({ module_or_path: bytes }).finally(() => port?.postMessage(bytes, [bytes.buffer])));
    // The page hears of a failure through the worker's error event.
    started.catch(reportError);
    return;
  }
  const [id, request, files, language] = data;
  // After a panic or a failed allocation the instance is unusable. A message with no reply tells the page to replace it.
  started.then(() => wasm_bindgen.answer(id, request, files, language)).catch(() => self.postMessage([id]));
};

// What the generated bindings, which are packed in front of each boot script, provide.

declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  answer(id: number, request: unknown, files: unknown[], language: string): void;
};

/** From lzma.js. */
declare function unpackLzma(packed: Uint8Array, length: number): Uint8Array<ArrayBuffer>;

interface Window {
  spawnEngine(): Worker;
  postToEngine(worker: Worker, message: [number, unknown, [string, Blob | undefined][], string]): void;
}

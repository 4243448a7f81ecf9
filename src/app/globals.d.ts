// What the generated bindings, which are packed in front of each boot script, provide.

declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  answer(id: number, request: unknown, files: unknown[], language: string): void;
};

declare const unpacker: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  unpack(packed: Uint8Array, length: number): Uint8Array<ArrayBuffer> | undefined;
};

interface Window {
  spawnEngine(): Worker;
  postToEngine(worker: Worker, message: [number, unknown, [string, Blob | undefined][], string]): void;
}

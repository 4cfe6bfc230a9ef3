/** Go's wasm_exec.js, which defines the global class `Go`. The build takes it from the toolchain. */
declare module "go-wasm-exec";

// What a compiled module imports, from its own folder.

export const LIBRARY_FILE = 'swift-library';
export const RUNTIME_FILE = 'runtime/index';

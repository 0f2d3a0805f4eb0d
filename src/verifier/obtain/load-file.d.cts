export declare function loadFile(path: string, url: string): unknown;
export declare function loadJestGlobals(): unknown;

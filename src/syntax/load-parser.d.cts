export declare function loadParser(): typeof import('acorn');

export declare function loadCompiler(): typeof import('ts-morph');

export declare function loadExpect(): object;

export declare function loadMatcherUtils(): typeof import('jest-matcher-utils');

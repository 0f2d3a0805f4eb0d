import * as library from 'vitest-mock-extended';
import { testAutoMocks } from './auto-mocks.mjs';

testAutoMocks(library);

import * as library from 'jest-mock-extended';
import { testAutoMocks } from './auto-mocks.mjs';

testAutoMocks(library);

import { testContracts } from 'lawful/typescript';

testContracts('examples/domain');

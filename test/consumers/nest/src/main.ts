import { writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { MembersModule } from './members';

export const ports = [3001, 3000].sort((a, b) => a - b);

writeFileSync('started.txt', '');
void NestFactory.createApplicationContext(MembersModule);

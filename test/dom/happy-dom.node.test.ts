// @vitest-environment happy-dom
import * as vitest from 'vitest';
import { defineCases } from './cases.js';

defineCases(vitest);

import { describeContract } from '../support/contract.js';
import { subjects } from './subjects.js';

// The table is in subjects.ts, as the Bootstrap templates are checked with it too.
for (const [name, subject] of Object.entries(subjects)) describeContract(name, subject);

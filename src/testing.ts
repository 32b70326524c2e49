import './widgets.js';
import './elements.js';

export { type ContractCheck, widgetContract } from './testing/contract.js';
export type { ContractSubject, ContractTools } from './testing/subject.js';

import './widgets.js';
import './elements.js';
import './server.js';

export { type ContractCheck, serverContract, type ServerContractCheck, widgetContract } from './testing/contract.js';
export type { ContractSubject, ContractTools } from './testing/subject.js';

import { installLanguage } from '../../schema/calculate/install.js';
import { Calculator } from './calculator.js';
import { setCalculations } from './hooks.js';

/** Lets schemas and forms calculate. */
export function installCalculations(): void {
  installLanguage();
  setCalculations((form) => new Calculator(form));
}

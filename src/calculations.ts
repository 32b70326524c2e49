// Lets schemas and forms calculate where nothing else has brought the code: with `limone-forms/lean`, and in a bundle
// for browsers that has only `limone-forms/schema`.
import { installCalculations } from './form/calculate/install.js';

installCalculations();

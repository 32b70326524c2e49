export { bootstrapTemplates } from '../templates/bootstrap/index.js';

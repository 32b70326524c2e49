// What the two hand-written floors share. Like our theme, they let the browser skip what is off the screen.
import { EARLIEST } from './workloads.js';

const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  label { display: block }
  #list > * { content-visibility: auto; contain-intrinsic-size: auto none auto 3em }
  #list > fieldset { contain-intrinsic-size: auto none auto 15em }
`);
document.adoptedStyleSheets = [sheet];

export const columns = [
  { name: 'name', title: 'Name', type: 'text', check: (value) => value.length < 3 && 'Too short' },
  { name: 'age', title: 'Age', type: 'number', check: (value) => Number(value) < 18 && 'Too young' },
  { name: 'city', title: 'City', type: 'text', check: (value) => value.length < 2 && 'Too short' },
  { name: 'active', title: 'Active', type: 'checkbox', check: (value) => !value && 'Must be ticked' },
  { name: 'joined', title: 'Joined', type: 'date', check: (value) => value < EARLIEST && 'Too early' },
];
export const required = (value) => !value && 'Required';
export const valueKey = ({ type }) => (type === 'checkbox' ? 'checked' : 'value');

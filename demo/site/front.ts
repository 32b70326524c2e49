import { render } from 'lit';
import '../examples/1-basics/person.js';
import text from '../examples/1-basics/person.ts?raw';
import { sourcePanel } from './code.js';
import { splitHeader } from './header.js';
import { inspect } from './inspector.js';

render(sourcePanel('person.ts', splitHeader(text).source), document.getElementById('source')!);
await inspect(document.getElementById('stage')!, document.getElementById('inspector')!)();

import { edit } from './editor.js';
import { Member } from './member.js';

const stored: unknown = await (await fetch('/members/1')).json();

edit(new Member(Member.schema.deserialize(stored)), document.querySelector('main')!);

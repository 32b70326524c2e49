import type { Form, FormSource } from '../../form/tree/form.js';
import { errorsOf, showErrors } from '../../form/validation/messages.js';
import { ControlsError, parseControls } from '../../form/wire/parse-controls.js';
import type { Controls } from '../../form/wire/peppercorn.js';
import { receivePost } from '../../form/wire/receiving.js';
import { type Message, message } from '../../i18n/message.js';
import { failure } from '../../schema/read/invalid.js';
import { own } from '../../schema/values/data.js';
import { loadLanguage } from '../render/language.js';
import type { NodeRequest } from '../request/incoming.js';
import { PostError } from '../request/post-error.js';
import { readControls, type ReadPostOptions } from '../request/read-post.js';
import { ACTION } from './actions.js';
import { hasValidToken } from './csrf.js';
import { setNextPage } from './next-page.js';
import type { InvalidPost, PostOutcome } from './outcome.js';
import { PAGE, readPageNotes } from './page-notes.js';
import { pressedButton } from './pressed.js';
import { ReceivedPost } from './received-post.js';

/** How `handlePost` reads and checks a post. */
export interface HandlePostOptions extends ReadPostOptions {
  /** Async validators are given this signal, and `handlePost` rejects once it is aborted. */
  signal?: AbortSignal;
}

type AppstructOf<S extends FormSource> = ReturnType<Form<S>['validate']>;

interface ParsedPost {
  pstruct: Record<string, unknown>;
  /** What a button of a page without scripts asks for. */
  action: string | undefined;
}

/** A row's button stands among the controls of its list, where it would be taken for a row. */
function parse(controls: Controls): ParsedPost {
  let action: string | undefined;
  function* withoutAction(): Controls {
    for (const control of controls) {
      if (control?.[0] === ACTION) action = `${control[1]}`;
      else yield control;
    }
  }
  return { pstruct: parseControls(withoutAction()), action };
}

/** A form that names no `formid` takes any post, as a page may give its element one that the server does not know. */
function verifyFormId({ options: { formid } }: Form, pstruct: object): void {
  const posted = own(pstruct, '__formid__');
  if (formid !== undefined && typeof posted === 'string' && posted !== formid)
    throw new ControlsError(message('The post is for the form "${val}", not "${name}"', { val: posted, name: formid }));
}

function refuseWhole(form: Form, msg: Message, statusCode: InvalidPost['statusCode']): InvalidPost {
  form.reset();
  showErrors(form, failure(form.node, msg));
  const text = form.format('What you entered is not shown here. The Back button of your browser leads to it.');
  setNextPage(form, { notices: [{ kind: 'info', text }], cleared: new Set() });
  return { status: 'invalid', errors: errorsOf(form), statusCode };
}

async function decide(form: Form, { pstruct, action }: ParsedPost, signal: AbortSignal): Promise<PostOutcome> {
  const isGenuine = hasValidToken(form);
  const post = new ReceivedPost(form, isGenuine ? readPageNotes(own(pstruct, PAGE)) : undefined, signal);
  if (!isGenuine) return post.refuseToken();
  const button = pressedButton(form, pstruct);
  if (button?.disabled) return post.refuseButton();
  if (button && !button.validate) {
    post.skip();
    return { status: 'skipped', button: button.name, buttonValue: button.value };
  }
  if (action !== undefined) return post.act(action);
  const result = (await post.holdBack()) ?? (await post.validate());
  return 'status' in result ? result : { status: 'valid', ...result, button: button?.name, buttonValue: button?.value };
}

async function answer(form: Form, request: object, options: HandlePostOptions): Promise<PostOutcome> {
  const { signal = new AbortController().signal } = options;
  await loadLanguage(form);
  let post: ParsedPost;
  try {
    const isRead = request instanceof Object && Symbol.iterator in request;
    post = parse(isRead ? (request as Controls) : await readControls(request as Request, options, form.locale));
    verifyFormId(form, post.pstruct);
    receivePost(form, post.pstruct);
  } catch (thrown) {
    if (thrown instanceof PostError) return refuseWhole(form, thrown.msg, thrown.statusCode);
    if (thrown instanceof ControlsError) return refuseWhole(form, thrown.msg, 400);
    throw thrown;
  }
  signal.throwIfAborted();
  return decide(form, post, signal);
}

/** Two posts in one form at once would mix two people's input. */
const busyForms = /* @__PURE__ */ new WeakSet<Form>();

/**
 * Reads a post into a form, and says what to do next. The post may be urlencoded or multipart, and may come from a page
 * with or without scripts. The CSRF token is checked whichever button was pressed, and async validators are awaited.
 * Afterwards the form holds the input and the messages, ready for `renderForm`.
 *
 * Make a form for each request, and load it as it was loaded when it was drawn. Whatever is posted gives an outcome. The
 * promise rejects only if something else has read the body, if a validator throws, or if `signal` is aborted.
 *
 * @param request A web `Request`, Node's `IncomingMessage`, or the controls of a post that has been read already.
 */
export async function handlePost<S extends FormSource>(
  form: Form<S>,
  request: Request | NodeRequest | FormData | URLSearchParams,
  options: HandlePostOptions = {},
): Promise<PostOutcome<AppstructOf<S>>> {
  if (busyForms.has(form))
    throw new TypeError('This form is busy with another post. Make a new Form for each request.');
  busyForms.add(form);
  try {
    return (await answer(form, request, options)) as PostOutcome<AppstructOf<S>>;
  } finally {
    busyForms.delete(form);
  }
}

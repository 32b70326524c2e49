import type { Field } from '../../form/tree/field.js';
import { isSecret } from '../../form/tree/secret.js';
import type { TemplateFunction } from '../../form/widget/widget.js';
import { nil } from '../../schema/values/sentinels.js';
import type { DrawableViewClass } from '../../view/registry.js';
import type { Entry, WidgetView } from '../../view/widget-view.js';
import { viewClassFor } from './fallback.js';

/** What stands for a secret that is there. It always has as many dots, so that they tell nothing. */
export const DOTS = '••••••••';

/** The view of a field that is drawn with no script. A widget's `server-view.ts` may add the optional members. */
export interface ServerView extends WidgetView {
  /** Its value is a secret, which no template is given. */
  readonly withholds: boolean;
  /** Its templates name its controls and write its markers, so the writer leaves both alone. */
  readonly postsItself?: boolean;
  /** It has a box for text beside its choices, which posts last in a list with them. */
  readonly takesText?: boolean;
  /** What a person has entered, by what its controls posted, or `undefined` if they left them alone. */
  readPosted?(posted: unknown): Entry | undefined;
  /** The template that is drawn in place of the widget's own, once that has turned out to need a script. */
  fallback: string | undefined;
  /** Its choices could not be loaded. The page is drawn all the same, or all that was typed would be lost. */
  loadFailed?: boolean;
}

/** The templates that have been looked up in one drawing of a form, by name, for widgets that replace none. */
export type FoundTemplates = Map<string, TemplateFunction | undefined>;

type ViewClass = new (field: Field) => WidgetView;
type ServerViewClass = new (field: Field, found?: FoundTemplates) => ServerView;

const serverViews = /* @__PURE__ */ new Map<unknown, DrawableViewClass>();
const adapted = /* @__PURE__ */ new Map<unknown, ServerViewClass>();

/** Has a server use a subclass in place of the view that it extends. */
export function registerServerView(viewClass: DrawableViewClass): void {
  serverViews.set(Object.getPrototypeOf(viewClass), viewClass);
}

/** Adds to a view what all have in common on a server. */
function withoutScript(Base: ViewClass): ServerViewClass {
  return class extends Base implements ServerView {
    declare readonly withholds: boolean;
    declare fallback: string | undefined;
    declare loadFailed?: boolean;
    declare private readonly found: FoundTemplates | undefined;

    constructor(field: Field, found?: FoundTemplates) {
      super(field);
      this.found = field.widget.options.templates ? undefined : found;
      this.withholds = isSecret(field) && !field.widget.mustBePosted;
    }

    /** On a server, no view has an element. */
    override get field(): Field {
      return this.source as Field;
    }

    override get text(): string {
      if (!this.withholds) return super.text;
      return this.field.viewOnly && this.field.initial !== nil ? DOTS : '';
    }

    override content(): unknown {
      return this.loadFailed && this.editable ? [super.content(), this.use('noscript/loadFailure')] : super.content();
    }

    /** The writer draws a field wherever it meets one. */
    override child(field: Field): unknown {
      return field;
    }

    override findTemplate(name: string): TemplateFunction | undefined {
      const known = this.found?.get(name);
      if (known) return known;
      const found = super.findTemplate(`noscript/${name}`) ?? super.findTemplate(name);
      this.found?.set(name, found);
      const lacksFrame = !found && this.fallback && name === this.widget.frame;
      return lacksFrame ? this.findTemplate(this.widget.holds === 'value' ? 'item' : 'group') : found;
    }

    /** A widget that has a template for pages with no script is drawn by that, whichever it was given. */
    override use(name: string | TemplateFunction, ...parts: unknown[]): unknown {
      const { fallback, widget } = this;
      const { options } = widget;
      if (fallback && (name === (options.template ?? widget.template) || name === options.readonlyTemplate))
        return super.use(fallback, ...parts);
      if (name !== options.template) return super.use(name, ...parts);
      return super.use(this.noscriptName(name) ?? this.noscriptName(widget.template) ?? name, ...parts);
    }

    private noscriptName(name: unknown): string | undefined {
      return typeof name === 'string' && super.findTemplate(`noscript/${name}`) ? name : undefined;
    }
  };
}

export function serverViewOf(field: Field, found?: FoundTemplates): ServerView {
  const viewClass = viewClassFor(field);
  let Adapted = adapted.get(viewClass);
  if (!Adapted) {
    Adapted = withoutScript((serverViews.get(viewClass) ?? viewClass) as unknown as ViewClass);
    adapted.set(viewClass, Adapted);
  }
  return new Adapted(field, found);
}

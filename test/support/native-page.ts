// A page with no script, in Node: it parses HTML as a browser does, takes a person's input, and gives what is posted.
import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5';

/** An element of the page. */
export class Tag {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: Tag[];
  /** The files that were chosen in it. */
  files: File[] = [];

  constructor(
    private readonly node: Tree.Element,
    readonly parent?: Tag,
  ) {
    this.name = node.nodeName;
    this.attributes = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
    this.children = node.childNodes.flatMap((child) => ('tagName' in child ? new Tag(child, this) : []));
    if (this.name === 'textarea') this.attributes.value = this.text;
  }

  get text(): string {
    const textOf = (node: Tree.ChildNode): string =>
      'value' in node ? node.value : 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';
    return textOf(this.node);
  }

  /** All elements in it, in the order of the page. */
  get all(): Tag[] {
    return this.children.flatMap((child) => [child, ...child.all]);
  }

  has(attribute: string): boolean {
    return attribute in this.attributes;
  }

  tagged(name: string): Tag[] {
    return this.all.filter((tag) => tag.name === name);
  }

  having(attribute: string): Tag[] {
    return this.all.filter((tag) => tag.has(attribute));
  }

  toggle(attribute: string, isOn: boolean): void {
    if (isOn) this.attributes[attribute] = '';
    else delete this.attributes[attribute];
  }
}

const isDisabled = (tag?: Tag): boolean =>
  !!tag && ((tag.has('disabled') && tag.name !== 'schema-form') || isDisabled(tag.parent));

const isControl = ({ name, attributes }: Tag): boolean =>
  /^(input|select|textarea)$/.test(name) && attributes.type !== 'submit';

function valuesOf(control: Tag): (string | File)[] {
  const { type, value } = control.attributes;
  if (control.name === 'select') {
    const options = control.tagged('option');
    const selected = options.filter((option) => option.has('selected'));
    const posted = selected.length || control.has('multiple') ? selected : options.slice(0, 1);
    return posted.filter((option) => !option.has('disabled')).map((option) => option.attributes.value ?? option.text);
  }
  if (type === 'file') return control.files.length ? control.files : [new File([], '')];
  if (type === 'checkbox' || type === 'radio') return control.has('checked') ? [value ?? 'on'] : [];
  return [control.name === 'input' && type !== 'hidden' ? (value ?? '').replace(/[\r\n]/g, '') : (value ?? '')];
}

export class NativePage extends Tag {
  constructor(readonly html: string) {
    super(parseFragment(html) as unknown as Tree.Element);
  }

  /** The controls of the field at these positions, such as `'2-0'` for the first row of the third field. */
  controlsAt(place: string | number): Tag[] {
    const pattern = new RegExp(`^sf-[^-]*-${place}$`);
    const field = this.all.find(({ attributes }) => pattern.test(attributes['data-sf-field'] ?? ''));
    if (!field) throw new Error(`No field is drawn at ${place}.`);
    return field.having('data-sf-control');
  }

  /** Writes into the controls of a field, one text for each. */
  type(place: string | number, ...texts: string[]): this {
    const controls = this.controlsAt(place).filter(({ name }) => name !== 'select');
    texts.forEach((text, pos) => (controls[pos]!.attributes.value = text));
    return this;
  }

  /** Has these values of a select, or of boxes, be the ones that are chosen. */
  choose(place: string | number, ...values: string[]): this {
    for (const control of this.controlsAt(place)) {
      if (control.name === 'input') control.toggle('checked', values.includes(control.attributes.value!));
      for (const option of control.tagged('option'))
        option.toggle('selected', values.includes(option.attributes.value!));
    }
    return this;
  }

  /** What the browser posts when that button is pressed, or with no button. */
  post(pressed?: Tag): [string, string | File][] {
    const lineEnds = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
    return this.all
      .filter((tag) => (tag === pressed || isControl(tag)) && tag.attributes.name && !isDisabled(tag))
      .flatMap((control) =>
        valuesOf(control).map((value): [string, string | File] => [
          lineEnds(control.attributes.name!),
          typeof value === 'string' ? lineEnds(value) : value,
        ]),
      );
  }
}

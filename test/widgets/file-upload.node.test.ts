import { FileUploadWidget, Form, MemoryTempStore, type StoredFile } from 'limone-forms/form';
import { drop, fileData, length, mapping, sequence, string } from 'limone-forms/schema';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { controlsOf, failureOf, overTheWire } from '../support/posts.js';

type Options = ConstructorParameters<typeof FileUploadWidget>[0];

const text = (name: string, type = 'text/plain'): File => new File(['hello'], name, { type });
const schemaWith = (options?: Options) =>
  mapping({
    doc: fileData({ widget: new FileUploadWidget(options) }),
    name: string({ missing: drop, validator: length({ max: 3 }) }),
  });
const validate = (doc: object, options?: Options, appstruct?: object) =>
  new Form(schemaWith(options), { appstruct }).validate(controlsOf({ doc })).doc;
const refusal = (...given: Parameters<typeof validate>): unknown => failureOf(() => validate(...given)).errors.doc;
const GONE = 'The file is no longer available. Choose it again';

describe('a posted file', () => {
  it('arrives with its contents and a uid, by the default widget', async () => {
    const schema = mapping({ doc: fileData() });
    const page = new Form(schema, { appstruct: { doc: text('é "1".txt') } });
    const { doc } = new Form(schema).validate(await overTheWire(page));
    expect(doc).toMatchObject({ filename: 'é "1".txt', mimeType: 'text/plain', size: 5 });
    expect(doc.uid).toMatch(/^[\da-f-]{36}$/);
    expect(await doc.file!.text()).toBe('hello');
  });

  it('is missing if the input was empty, and not if the file is', async () => {
    const posted = await overTheWire(new Form(schemaWith()));
    expect(failureOf(() => new Form(schemaWith()).validate(posted)).errors).toEqual({ doc: 'Required' });
    expect(validate({ upload: new File([], 'empty') })).toMatchObject({ size: 0 });
  });

  it.each(['C:\\docs\\a.txt', '../../a.txt', 'a\0.txt'])('loses the path and control characters of %j', (name) => {
    expect(validate({ upload: text(name) }).filename).toBe('a.txt');
  });

  it('is refused if only its name came, as from a form that is not multipart', () => {
    expect(refusal({ upload: 'a.txt' })).toBe('The form sent the wrong kind of value');
  });

  it('is held to accept', () => {
    const accept = '.PDF, image/*,text/csv';
    for (const upload of [text('a.pdf'), text('a', 'image/png'), text('a', 'text/csv;charset=utf-8')])
      expect(validate({ upload }, { accept }).filename).toBe(upload.name);
    for (const options of [{ accept }, { attributes: { accept } }])
      expect(refusal({ upload: text('a.pdf.exe') }, options)).toBe(`"a.pdf.exe" is not of an accepted type: ${accept}`);
  });

  it('is held to maxSize, and not stored if it is over', () => {
    const tmpstore = new Map<string, StoredFile>();
    const upload = new File([new Uint8Array(1501)], 'big');
    expect(refusal({ upload }, { maxSize: 1500, tmpstore })).toBe('"big" is larger than 1.5 kB');
    expect(tmpstore.size).toBe(0);
    expect(validate({ upload }, { maxSize: 1501, tmpstore }).size).toBe(1501);
    expect(tmpstore.size).toBe(1);
  });

  it('may be one of several, on the wire of a sequence of files', async () => {
    const several = mapping({ docs: sequence(fileData(), { widget: { type: 'fileUpload', accept: '.txt' } }) });
    const page = new Form(several, { appstruct: { docs: [text('a.txt'), text('b.txt')] } });
    for (const schema of [several, mapping({ docs: sequence(fileData()) })]) {
      const { docs } = new Form(schema).validate(await overTheWire(page));
      expect(docs.map(({ filename }) => filename)).toEqual(['a.txt', 'b.txt']);
    }
    const mixed = controlsOf({ docs: [{ upload: text('a.txt') }, { upload: text('b.exe') }] });
    expect(failureOf(() => new Form(several).validate(mixed)).errors.docs).toMatch(/^"b.exe" is not/);
  });
});

describe('a file that the server has', () => {
  it('survives a failed post, and is not uploaded again', async () => {
    const schema = schemaWith();
    const failure = failureOf(() =>
      new Form(schema).validate(controlsOf({ doc: { upload: text('a.txt') }, name: 'too long' })),
    );
    const page = new Form(schema);
    page.cstruct = JSON.parse(JSON.stringify(failure.cstruct));
    page.get('name').enter('Ada');
    expect(page.value?.doc).toEqual({ filename: 'a.txt', mimeType: 'text/plain', size: 5, uid: expect.any(String) });
    const posted = await overTheWire(page);
    expect([...posted.keys()]).toEqual(['_charset_', '__formid__', '__start__', 'upload', 'uid', '__end__', 'name']);
    expect(await new Form(schema).validate(posted).doc.file!.text()).toBe('hello');
  });

  it('goes only to its owner, and under the rules of the field that claims it', () => {
    const { uid } = validate({ upload: text('a.txt') }, { owner: 'ada' });
    expect(Object.keys(validate({ uid }, { owner: 'ada' }))).toEqual(['filename', 'mimeType', 'size', 'file', 'uid']);
    for (const options of [{ owner: 'bo' }, {}]) expect(refusal({ uid }, options)).toBe(GONE);
    expect(refusal({ uid }, { owner: 'ada', accept: '.pdf' })).toMatch('not of an accepted type');
  });

  it('cannot be overwritten by posting its uid', () => {
    const { uid } = validate({ upload: text('a.txt') });
    expect(validate({ uid, upload: text('b.txt') }).uid).not.toBe(uid);
    expect(validate({ uid }).filename).toBe('a.txt');
  });

  it('can be claimed by the form that loaded it, and by no other', () => {
    const doc = { filename: 'old.doc', uid: '17', previewUrl: '/files/17' };
    expect(validate({ uid: '17', filename: 'forged' }, { accept: '.pdf' }, { doc })).toEqual(doc);
    expect(refusal({ uid: '17' })).toBe(GONE);
    expect(refusal({ uid: '18' }, {}, { doc })).toBe(GONE);
  });

  it('follows its row, with a uid or without', async () => {
    const schema = mapping({ groups: sequence(sequence(mapping({ doc: fileData() }))) });
    const groups = [
      [{ doc: { filename: 'a', uid: '1' } }],
      [{ doc: { filename: 'b', uid: '2' } }, { doc: { filename: 'c' } }],
    ];
    const page = new Form(schema, { appstruct: { groups } });
    page.get('groups').removeRow(0);
    expect(new Form(schema, { appstruct: { groups } }).validate(await overTheWire(page))).toEqual({
      groups: [groups[1]],
    });
  });

  it("takes a store's preview URL, and asks the store for no uid that it did not make", () => {
    const tmpstore = { get: vi.fn(), set: vi.fn(), previewUrl: (uid: string) => `/tmp/${uid}` };
    const { uid, previewUrl } = validate({ upload: text('a.txt') }, { tmpstore });
    expect(previewUrl).toBe(`/tmp/${uid}`);
    expect(refusal({ uid: '../secret' }, { tmpstore })).toBe(GONE);
    expect(tmpstore.get).not.toHaveBeenCalled();
  });

  it('is not kept without a store', () => {
    expect(validate({ upload: text('a.txt') }, { tmpstore: null })).not.toHaveProperty('uid');
  });
});

describe('MemoryTempStore', () => {
  afterEach(() => void vi.useRealTimers());

  const keptOf = (store: MemoryTempStore, sizes: number[]): number[] => {
    sizes.forEach((size, pos) =>
      store.set(`${pos}`, { uid: `${pos}`, filename: '', file: new Blob([new Uint8Array(size)]) }),
    );
    return [...sizes.keys()].filter((pos) => store.get(`${pos}`));
  };

  it('drops the oldest files when it is full, and none for a file that could never fit', () => {
    expect(keptOf(new MemoryTempStore({ maxFiles: 2 }), [0, 0, 0])).toEqual([1, 2]);
    expect(keptOf(new MemoryTempStore({ maxSize: 10 }), [4, 4, 6, 11])).toEqual([1, 2]);
  });

  it('forgets a file after an hour', () => {
    vi.useFakeTimers();
    const store = new MemoryTempStore();
    expect(keptOf(store, [1])).toEqual([0]);
    vi.advanceTimersByTime(3_600_000);
    expect(store.get('0')).toBeUndefined();
  });
});

it('refuses file data with members of the wrong kind', () => {
  expect(fileData().safeDeserialize({ filename: 'a', size: 'big' }).ok).toBe(false);
  expect(fileData().deserialize({ filename: 'a', size: null, file: {} })).toEqual({ filename: 'a' });
});

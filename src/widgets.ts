// Wiring: the names of the built-in widgets, and the default widget of each type. An entry point that has all
// widgets has a whole `Form` too.
import { checkSchema } from './form/tree/check-schema.js';
import { parts } from './form/tree/parts.js';
import { builtInDefault } from './form/widget/built-in-default.js';
import { nameOfFile } from './form/widget/folders.js';
import { defaultWidgets, registerWidget, type WidgetClass } from './form/widget/registry.js';
import { validateParsed, validatePost, validatePostAsync } from './form/wire/validate-post.js';
import { SchemaType } from './schema/types/type.js';
import { BooleanType } from './schema/types/boolean.js';
import { ListType, SetType } from './schema/types/containers/collections.js';
import { DateType } from './schema/types/dates/date.js';
import { DateTimeType } from './schema/types/dates/date-time.js';
import { MoneyType } from './schema/types/decimal.js';
import { FileDataType } from './schema/types/file-data.js';
import { MappingType } from './schema/types/containers/mapping.js';
import { SequenceType } from './schema/types/containers/sequence.js';
import { TimeType } from './schema/types/dates/time.js';
import { TupleType } from './schema/types/containers/tuple.js';

const classes = import.meta.glob<WidgetClass>('../widgets/*/widget.ts', { eager: true, import: 'default' });

for (const [path, widgetClass] of Object.entries(classes)) registerWidget(nameOfFile(path), widgetClass);

const scalars = [SchemaType, BooleanType, MoneyType, DateType, TimeType, DateTimeType, FileDataType];
const containers = [SetType, ListType, MappingType, TupleType, SequenceType];

for (const Type of [...scalars, ...containers]) defaultWidgets.set(Type, builtInDefault(Type));

parts.checkSchema = checkSchema;
parts.posts = { validateParsed, validatePost, validatePostAsync };

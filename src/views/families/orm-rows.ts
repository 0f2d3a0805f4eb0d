import { isObject } from '../../errors/misuse.js';
import type { Family } from '../../equality/family.js';
import type { Fields } from '../../equality/keys.js';
import { shapeOf } from '../../equality/shape.js';
import { constructorName, hasMethods, named } from '../view-parts.js';

interface MongooseDocument {
  readonly _doc: Fields;
  readonly $isSubdocument?: boolean;
  readonly $__schema?: { readonly nested: Fields };
}

function isDocument(value: object): value is MongooseDocument {
  return '$__' in value && '_doc' in value && hasMethods(value, 'toObject');
}

/** A path of the schema that has nothing below it is the same as one that was never set. */
function fieldsAt(fields: Fields, prefix: string, nested: Fields): Fields {
  const entries = Object.entries(fields).flatMap(([key, part]): [string, unknown][] => {
    if (!isObject(part) || nested[prefix + key] !== true) return part === undefined ? [] : [[key, plain(part)]];
    const below = fieldsAt(part as Fields, `${prefix}${key}.`, nested);
    return Object.keys(below).length > 0 ? [[key, below]] : [];
  });
  return Object.fromEntries(entries);
}

/** Reads past `toObject`, as a schema's options may have that leave fields out. */
function storedIn({ _doc, $__schema }: MongooseDocument): Fields {
  return fieldsAt(_doc, '', $__schema?.nested ?? {});
}

/** Mongoose's arrays, Maps, buffers and subdocuments carry notes of their changes. A populated document stays one. */
function plain(part: unknown): unknown {
  if (!isObject(part)) return part;
  if (Array.isArray(part))
    return 'isMongooseArray' in part || shapeOf(part).classId === 'Array' ? Array.from(part, plain) : part;
  if ('$isMongooseMap' in part)
    return new Map(Array.from(Map.prototype.entries.call(part), ([key, entry]) => [key, plain(entry)]));
  if ('isMongooseBuffer' in part) return Uint8Array.prototype.slice.call(part);
  return isDocument(part) && (part.$isSubdocument || '$isSingleNested' in part || '$isDocumentArrayElement' in part)
    ? storedIn(part)
    : part;
}

/** Mongoose documents and Sequelize rows, as model and data. Their `equals` only says that they are the same row. */
export const ormRows: Family = {
  view(value) {
    if (isDocument(value)) {
      const { modelName } = value.constructor as { modelName?: string };
      return named(modelName ?? constructorName(value), storedIn(value));
    }
    if ('dataValues' in value && '_previousDataValues' in value && hasMethods(value, 'getDataValue')) {
      return named(constructorName(value), { ...(value.dataValues as Fields) });
    }
    return undefined;
  },
};

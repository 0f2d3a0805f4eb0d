import type { Fields } from '../equality/kinds/fields.js';
import { constructorName, hasMethods, named, type Family } from './view.js';

/** What is stored, whatever the schema says about showing it. */
const AS_STORED = { getters: false, virtuals: false, transform: false, flattenMaps: false, depopulate: false };

/** Mongoose documents and Sequelize rows, as model and data. Their `equals` only says that they are the same row. */
export const ormRows: Family = (value) => {
  if ('$__' in value && '_doc' in value && hasMethods(value, 'toObject')) {
    const { modelName } = value.constructor as { modelName?: string };
    return named(
      modelName ?? constructorName(value),
      (value as unknown as { toObject(options: object): object }).toObject(AS_STORED),
    );
  }
  if ('dataValues' in value && '_previousDataValues' in value && hasMethods(value, 'getDataValue')) {
    return named(constructorName(value), { ...(value.dataValues as Fields) });
  }
  return undefined;
};

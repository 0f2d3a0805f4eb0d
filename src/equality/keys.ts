export type Fields = Record<PropertyKey, unknown>;

export type Keys = readonly PropertyKey[];

export type Sku = string & { readonly brand: 'Sku' };
export type Json = string | number | null | Json[] | { [key: string]: Json };

export interface Category {
  name: string;
  parent?: Category;
}

const [globalExpect, globalTest] = [expect, test];
export { globalExpect as expect, globalTest as test };
export const has = { testers: true, asymmetric: true, collectingExpect: true };

import fc from 'fast-check';

// SEED=7 npm test tries other values.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221) });

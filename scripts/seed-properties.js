// Every property test repeats exactly; set PROPERTY_SEED to explore other cases.
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1) });

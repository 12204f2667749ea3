/** To significant digits; six are few enough for a message. */
export const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

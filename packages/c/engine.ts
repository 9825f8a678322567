export const make = () => Promise.resolve({});

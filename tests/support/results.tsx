// Results as a home-made hook gives them, for tests of what the switch does with a state.
export const loading = { isLoading: true };
export const idle = { isLoading: false };
export const loaded = (data, more) => ({ data, isLoading: false, ...more });
export const failed = (error, more) => ({ error, isLoading: false, ...more });
export const asJson = (data) => <output>{JSON.stringify(data)}</output>;

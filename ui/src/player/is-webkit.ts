/** True in Safari, in every browser on an iPhone, and in WebKitGTK. For faults that no feature test can detect. */
export const IS_WEBKIT = navigator.vendor === "Apple Computer, Inc.";

export class CallRequest {}

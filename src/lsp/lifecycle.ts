import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver";

/** Lets messages through only between `initialize` and `shutdown`, as the protocol demands. */
export class Lifecycle implements MessageStrategy {
  private state: "new" | "running" | "shut down" = "new";

  constructor(private readonly writer: MessageWriter) {}

  get isShutDown(): boolean {
    return this.state === "shut down";
  }

  readonly handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (Message.isNotification(message))
      return this.state === "running" || message.method === "exit" ? next(message) : undefined;
    if (!Message.isRequest(message)) return next(message);
    const { id, method } = message;
    if (this.state !== (method === "initialize" ? "new" : "running")) {
      const code = this.state === "new" ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest;
      const why = { new: "is not initialized", running: "is initialized already", "shut down": "has been shut down" }[
        this.state
      ];
      const refusal: ResponseMessage = { jsonrpc: "2.0", id, error: { code, message: `the server ${why}` } };
      return this.writer.write(refusal);
    }
    this.state = method === "shutdown" ? "shut down" : "running";
    return next(message);
  };
}

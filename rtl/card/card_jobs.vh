// What card_controller.v can ask of card_line.v.
`ifndef CARD_JOBS
`define CARD_JOBS
`define CARD_JOB_NONE      4'd0
`define CARD_JOB_DESELECT  4'd1   // 80 clocks with CS# high
`define CARD_JOB_FLUSH     4'd2   // clock out a block's worth of leftovers
`define CARD_JOB_SETTLE    4'd3   // wait while the card is busy
`define CARD_JOB_COMMAND   4'd4   // settle, send a command and take its R1
`define CARD_JOB_INTERRUPT 4'd5   // the same, whether or not the card is ready
`define CARD_JOB_BYTE      4'd6   // take one more byte of the reply
`define CARD_JOB_WORD      4'd7   // take four
`define CARD_JOB_REGISTER  4'd8   // pass 16 bytes from the card to the stream
`define CARD_JOB_RECEIVE   4'd9   // pass a block
`define CARD_JOB_FILL      4'd10  // take a block from the stream into the buffer
`define CARD_JOB_SEND      4'd11  // send the buffer as the only block of a write
`define CARD_JOB_SEND_MORE 4'd12  // send it as one of several
`define CARD_JOB_END_WRITE 4'd13  // send the token that follows the last of several
`endif
